import { isKnownDatatype } from "../literals.js";
import { DEFAULT_NAMESPACE, isW3c, localName, XSD } from "../vocabulary.js";

// The RDF/XML of LAAS-CNRS is written for Ontologenius, which tells terms apart by their fragment alone.
// One term may thus be spelt under several namespaces, relative or undeclared.

export const LAAS_WARNING =
  "This is the LAAS dialect of RDF/XML, so each term outside the W3C vocabularies was put in the default " +
  "namespace under its fragment.";

/** A relative IRI of the form `name#fragment`. */
export function isLaasReference(reference: string): boolean {
  return /^[^:/#]+#./.test(reference);
}

export function laasIri(reference: string): string {
  if (isW3c(reference)) return reference;
  const name = localName(reference);
  const isDatatype = reference === `${name}#${name}` && isKnownDatatype(XSD + name);
  return (isDatatype ? XSD : DEFAULT_NAMESPACE) + name;
}
