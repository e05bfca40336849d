// A generated building full of things, whose ontology uses hierarchies, domains, ranges, inverses, symmetry,
// transitivity and restrictions.
import { seededRandom } from "../dist/support/index.js";

const KINDS = {
  Mug: "Vessel",
  Bowl: "Vessel",
  Fork: "Cutlery",
  Knife: "Cutlery",
  Pen: "Stationery",
  Book: "Stationery",
};
const COLOURS = ["red", "green", "blue", "white", "black"];

export const PREFIXES = `@prefix : <urn:deixis:kb#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n`;

const ONTOLOGY = `
${Object.entries(KINDS)
  .map(([kind, family]) => `:${kind} rdfs:subClassOf :${family} .`)
  .join("\n")}
:Vessel rdfs:subClassOf :Kitchenware . :Cutlery rdfs:subClassOf :Kitchenware .
:Kitchenware rdfs:subClassOf :Portable . :Stationery rdfs:subClassOf :Portable . :Portable rdfs:subClassOf :Thing .
:Shelf rdfs:subClassOf :Furniture . :Furniture rdfs:subClassOf :Thing .
:standsOn rdfs:subPropertyOf :within ; owl:inverseOf :bears ; rdfs:domain :Portable ; rdfs:range :Support .
:within a owl:TransitiveProperty .
:touches a owl:SymmetricProperty .
:ownedBy rdfs:range :Owner .
:Borrowed owl:onProperty :ownedBy ; owl:someValuesFrom :Visitor .
`;

/** Each thing brings five triples, and each shelf bears ten things. */
export function household(triples) {
  const random = seededRandom(1);
  const any = (items) => items[Math.floor(random() * items.length)];
  const things = Math.round(triples / 5.25);
  const shelves = Math.ceil(things / 10);
  const people = Math.ceil(things / 20);
  const lines = [PREFIXES, ONTOLOGY];
  for (let shelf = 0; shelf < shelves; shelf++)
    lines.push(`:shelf${shelf} a :Shelf ; :within :room${shelf >> 3} .`);
  for (let person = 0; person < people; person++)
    lines.push(`:person${person} a :${person % 4 ? "Resident" : "Visitor"} .`);
  for (let thing = 0; thing < things; thing++) {
    lines.push(
      `:thing${thing} a :${any(Object.keys(KINDS))} ; :colour :${any(COLOURS)} ; :standsOn :shelf${Math.floor(thing / 10)} ;` +
        ` :touches :thing${thing ^ 1} ; :ownedBy :person${Math.floor(random() * people)} .`,
    );
  }
  return { text: lines.join("\n"), things, shelves, people };
}
