// What a caller sent, where an error's text quotes it.

import { lazy } from "../../text/lazy.js";
import { argumentsOfCommand, stringsOfDump } from "./dumps.js";
import type { Group } from "./rule.js";
import { literalsOfStatement, statementHead } from "./sql.js";

const STATEMENT = /\b(?:sql|query|command|method)\\{0,7}["']?: ?\\{0,7}["'`]/;

export const PAYLOADS: readonly Group[] = [
  {
    cues: ["ram", "ndi", "row", "rgs"],
    rules: lazy(() => [
      // Bound values after a statement: Failed query: insert into users values ($1, $2)⏎params: §
      {
        lead: /(?:\n|-- )(?:params|parameters|bindings|PARAMETERS): (?!\[\\{0,7}"|\{)/g,
        value: /[\s\S]*?(?=\n {4}at |$)/y,
        unless: /^\[[\d, ]*\]$/,
      },
      // Bound values that end a failed query's text, whatever they open with:
      // Failed query: select 1 where name = $1 params: §
      {
        lead: /\sparams: /g,
        value: /[\s\S]*?(?=\n {4}at |$)/y,
        when: /Failed query: /,
      },
      // Postgres's failing row: Failing row contains (§).
      {
        lead: /Failing row contains \(/g,
        value: /[\s\S]*?(?=\)\.?(?:$|\n|\\{0,7}"(?:$|[,}])|: )|$)/y,
      },
      // The arguments of a command that Redis does not know: ERR unknown command 'sett', with args beginning with: §
      {
        lead: /with args beginning with: /g,
        value: /.*/y,
      },
    ]),
  },
  {
    cues: ["[", "{", '"', "'"],
    rules: lazy(() => [
      // A dumped payload: {"variables":{"input":{"name":"§","userId":"u-7","age":30}}}
      {
        lead: /(?:"variables\\{0,7}": ?|(?:\n|-- )(?:params|parameters|bindings|PARAMETERS): |request ?body\w{0,16}\\{0,7}"?: ?)(?=[[{]|\\{0,7}")(?!\{\\{0,7}"(?:method|query|jsonrpc)\b)/gi,
        value: stringsOfDump,
      },
      // A dumped payload beside its statement: {"method":"eth_call","params":["§",7]}
      {
        lead: /\b(?:params|parameters|bindings|values|args|variables|payload)\\{0,7}["']?: ?(?=[[{]|\\{0,7}["'])/g,
        value: stringsOfDump,
        when: STATEMENT,
      },
      // A dumped body, where there is no answer: {"method":"post","data":"§"}
      {
        lead: /\b(?:data|body|json|form)\\{0,7}["']?: ?(?=[[{]|\\{0,7}["'])(?!\{\\{0,7}"(?:method|query|jsonrpc)\b)/g,
        value: stringsOfDump,
        when: new RegExp(`^(?![^]*(?:status|"errors?\\\\*":))[^]*${STATEMENT.source}`),
      },
      // Bound values in mid-line: insert failed, parameters:["§",7] were sent
      {
        lead: /\b(?:parameters|bindings): ?(?=\[)(?<!(?:missing|required|invalid|unknown|unexpected|following) \w{8,10}: ?)/gi,
        value: stringsOfDump,
      },
      // A dumped command: WRONGTYPE, command was: ["set","§"]
      {
        lead: /\bcommand(?: was)?: ?(?=\[)/gi,
        value: argumentsOfCommand,
      },
      // A validator's input: [{"loc":["body","name"],"msg":"too short","input":"§"}]
      {
        lead: /\binput\\{0,7}["']?: ?(?=[[{]|\\{0,7}["'])/g,
        value: stringsOfDump,
        when: /\b(?:loc|path)\\{0,7}["']?: ?[[("'\\]/,
      },
    ]),
  },
  {
    cues: ["'"],
    rules: lazy(() => [
      // The literals of an SQL statement: insert into "u" ("note") values ('§') - duplicate key
      {
        lead: statementHead(),
        value: literalsOfStatement,
        when: /\b(?:insert|replace|merge|update|select|delete)\s/i,
      },
    ]),
  },
];
