import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const read = (path) => readFile(new URL(`../${path}`, import.meta.url));
const [injection] = JSON.parse(await read("package.json")).contributes.grammars;

// tm-grammars has the grammars that VS Code ships.
const files = {
  [injection.scopeName]: injection.path,
  "text.html.derivative": "node_modules/tm-grammars/grammars/html-derivative.json",
  "text.html.basic": "node_modules/tm-grammars/grammars/html.json",
  "source.js": "node_modules/tm-grammars/grammars/javascript.json",
  "source.css": "node_modules/tm-grammars/grammars/css.json",
};
await oniguruma.loadWASM(await read("node_modules/vscode-oniguruma/release/onig.wasm"));
const html = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => (scope in files ? JSON.parse(await read(files[scope])) : null),
  getInjections: (scope) => (injection.injectTo.includes(scope) ? [injection.scopeName] : []),
}).loadGrammar("text.html.derivative");

function tokenize(template) {
  let state = textmate.INITIAL;
  return template.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = html.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({ text: line.slice(startIndex, endIndex), scopes }));
  });
}

/** Each case is a template, and the innermost scope that some of its tokens must have. */
const cases = [
  ["{{owner.name | PadLeft 10 fill='.'}}", {
    owner: "variable.other.pbars",
    name: "variable.other.property.pbars",
    PadLeft: "entity.name.function.pbars",
    10: "constant.numeric.pbars",
    fill: "variable.parameter.pbars",
    "'.'": "string.quoted.single.pbars",
  }],
  ["{{#if a || not b}}{{else if @first}}{{/if}}", {
    "#if": "keyword.control.pbars",
    "||": "keyword.operator.pbars",
    not: "keyword.operator.expression.pbars",
    "else if": "keyword.control.pbars",
    "@first": "variable.language.pbars",
    "/if": "keyword.control.pbars",
  }],
  ["{{index}} {{nullable}} {{elsewhere}} {{größe}} {{null}}", {
    index: "variable.other.pbars",
    nullable: "variable.other.pbars",
    elsewhere: "variable.other.pbars",
    größe: "variable.other.pbars",
    null: "constant.language.pbars",
  }],
  ["{{#each pets as |pet i|}}", { as: "keyword.control.pbars", "pet i": "variable.parameter.pbars" }],
  ["{{#component ui/card.html title='A'}}", { "ui/card.html": "entity.name.type.template.pbars" }],
  ["{{#param pets: List<shop.Pet> = null}}", { pets: "variable.parameter.pbars", "List<shop.Pet>": "entity.name.type.pbars" }],
  ['<a href="/a/{{id | Default "x"}}" title="t">', { id: "variable.other.pbars", '"x"': "string.quoted.double.pbars", title: "entity.other.attribute-name.html" }],
  ["<input {{'a.b' | Bind}} type=\"text\">", { Bind: "entity.name.function.pbars", type: "entity.other.attribute-name.html" }],
  ["<script>let a = {{pets | Json}};</script>", { Json: "entity.name.function.pbars", let: "storage.type.js" }],
  ["<style>p { color: {{tint}}; }</style>", { tint: "variable.other.pbars" }],
  ["<!-- {{built}} -->", { built: "variable.other.pbars" }],
  ["{{~{body}~}}", { "{{~{": "punctuation.definition.template-expression.begin.pbars", "}~}}": "punctuation.definition.template-expression.end.pbars" }],
  ["{{#template card\n  title=[name]}}", { title: "variable.parameter.pbars" }],
  ["{{!-- {{a}} --}}", { " {{a}} ": "comment.block.pbars" }],
  ["{{#verbatim}}{{vue}}{{/verbatim}}", { "{{vue}}": "meta.verbatim.pbars", "/verbatim": "keyword.control.pbars" }],
  ["\\{{a}} \\\\{{b}}", { "\\{{": "constant.character.escape.pbars", b: "variable.other.pbars" }],
  ["{{#let sizes = {a: {b: 1}}}}", { "}}": "punctuation.definition.template-expression.end.pbars" }],
  ["{{'}}' | Length}}", { Length: "entity.name.function.pbars" }],
  ["<p>{{owner.</p>", { owner: "variable.other.pbars" }],
  ["{{#if a == 'b", { a: "variable.other.pbars" }],
];

for (const [template, expected] of cases) {
  test(template, () => {
    const tokens = tokenize(`${template}\n<hr>`);
    for (const [text, scope] of Object.entries(expected)) {
      assert.equal(tokens.find((token) => token.text === text)?.scopes.at(-1), scope, text);
    }
    const after = tokens.findLast((token) => token.text === "hr");
    assert.equal(after?.scopes.at(-1), "entity.name.tag.html", "HTML goes on after the tags");
    assert.deepEqual(after.scopes.filter((scope) => /pbars|string|source/.test(scope)), []);
  });
}
