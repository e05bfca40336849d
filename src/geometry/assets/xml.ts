import { DOMParser, type Document, type Element, type ParseError } from "@xmldom/xmldom";
import { badInput, position, withDeclarationFirst } from "../../support/index.js";

export function parseXml(text: string): Document {
  let problem = "";
  const onError = (level: string, message: string): void => {
    if (level === "warning") return;
    problem ||= message;
    throw new Error(message);
  };
  // Hand-written URDFs use prefixes that they never declare, and ROS accepts them.
  const prefixes = [...text.matchAll(/[<\s]([a-z][\w-]*):[a-z][\w-]*[\s=/>]/gi)].map(([, prefix]) => prefix);
  const xmlns = Object.fromEntries(
    prefixes.filter((name) => !/^xml/.test(name)).map((name) => [name, `urn:${name}`]),
  );
  try {
    return new DOMParser({ onError, xmlns }).parseFromString(withDeclarationFirst(text), "text/xml");
  } catch (error) {
    const { lineNumber = 1, columnNumber = 1 } = (error as ParseError).locator ?? {};
    throw badInput(
      `${position(Math.max(1, lineNumber), columnNumber)}: this is not well-formed XML: ${problem}`,
    );
  }
}

export function childrenOf(parent: Element | undefined, name?: string): Element[] {
  return [...(parent?.childNodes ?? [])].filter(
    (node): node is Element =>
      node.nodeType === node.ELEMENT_NODE && (name === undefined || node.nodeName === name),
  );
}

export const childOf = (parent: Element | undefined, name?: string): Element | undefined =>
  childrenOf(parent, name)[0];
