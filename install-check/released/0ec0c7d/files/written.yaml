"404": 4
empty: ""
path: "C:\\new\\table\\u0041"
last_backslash: "dir\\"
quotes: "\"a\" 'b'"
three_quotes: "\"\"\"x\"\"\""
signs: "$HOME ${USER} {name} $$ m!a f\"b\""
comments: "# a // b -- c ;> d <; /* e */"
lines: "one\n  two\r\n\nthree\n"
two_lines: |-
  one
    two
controls: "\t\u001b\u007f"
unicode: "café ☂ 😀 \u2028"
spaces: "  a  "
lookalikes:
  - "true"
  - "no"
  - "null"
  - "1"
  - "1.10"
  - "0x1f"
  - "007"
  - "1e3"
  - "2.4.1"
  - "2026-01-02"
  - "12:30"
  - /a/b
  - "*"
  - "~"
  - a.b
  - "10s"
integers:
  - 0
  - -1
  - 9007199254740993
  - -9223372036854775808
floats:
  - 0.1
  - -2.5
  - 1.0e+21
  - 1.5e-7
negative_zero: -0.0
infinite:
  - .inf
  - -.inf
  - .nan
nothing: null
bytes: !!binary "AGj/"
no_items: []
no_keys: {}
rows:
  - id: 1
  - id: 2
    tags:
      - a
grid:
  - - 1
    - 2
  - - 3
example.org: 1
two words: 2
max-size: 3
import: 5
include: 6
"true": 7
"$schema": app.json
db:
  pool:
    size: 10
    "on": false
