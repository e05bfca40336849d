import { expect, test } from "vitest";
import { served } from "../support/serving.js";
import { triples } from "../support/worlds.js";

const SELECT = "SELECT ?place { :mug :isIn ?place }";

test("/sparql speaks the protocol's three forms, its result formats, and the agent parameter", async () => {
  const { url, world } = await served(":mug :isIn :box .");
  world.agents.add({ id: "bob" });
  world.agents.tell({ hearer: "bob", facts: triples("mug isIn sink") });
  const request = async (parameters, options?) => {
    const response = await fetch(`${url}/sparql?${new URLSearchParams(parameters)}`, options);
    return `${response.status} ${response.headers.get("content-type").split(";")[0]} ${await response.text()}`;
  };
  const post = (type, body, accept = "*/*") => ({
    method: "POST",
    headers: { "content-type": type, accept },
    body,
  });

  expect(await request({ query: SELECT })).toMatch(/^200 application\/sparql-results\+json .*kb#box/);
  expect(
    await request(
      { agent: "bob" },
      post("application/sparql-query", SELECT, "text/csv;q=0.9, application/sparql-results+xml;q=0.1"),
    ),
  ).toMatch(/^200 text\/csv place\s+urn:deixis:kb#sink/);
  expect(
    await request(
      {},
      { method: "POST", body: new URLSearchParams({ query: "DESCRIBE :mug", agent: "bob" }) },
    ),
  ).toMatch(/^200 text\/turtle .*sink/);
  for (const accept of ["application/json", "application/sparql-results+xml", "text/tab-separated-values"]) {
    expect(await request({ query: SELECT }, { headers: { accept } })).toContain(`200 ${accept}`);
  }
  for (const accept of ["application/n-triples", "application/rdf+xml", "application/ld+json"]) {
    expect(await request({ query: "DESCRIBE :mug" }, { headers: { accept } })).toContain(`200 ${accept}`);
  }
  expect(await request({}, post("application/sparql-update", "CLEAR ALL"))).toMatch(/^400 .*Only queries/);
  expect(await request({})).toMatch(/^400 .*one query/);
  expect(await request({ query: SELECT, agent: "bop" })).toMatch(/^404 .*"bob"/);
});
