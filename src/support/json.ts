import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { badInput, messageOf } from "./errors.js";
import { positionIn } from "./text.js";

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // JSON.parse does not always say where.
    const errors: ParseError[] = [];
    parse(text, errors, { disallowComments: true });
    if (errors.length === 0) throw badInput(messageOf(error));
    const problem = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
    throw badInput(`${positionIn(text, errors[0].offset)}: invalid JSON: ${problem.toLowerCase()}.`);
  }
}
