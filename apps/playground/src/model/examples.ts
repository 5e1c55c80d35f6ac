import { SHOP_SCHEMA } from './shop-schema';

export interface Example {
  readonly title: string;
  /** One sentence on what to notice or try. */
  readonly about: string;
  readonly text: string;
  readonly schema?: string;
  readonly env?: Readonly<Record<string, string>>;
}

export type Examples = readonly [Example, ...Example[]];

const barkml: Examples = [
  {
    title: 'Blocks and macros',
    about: 'Words after a block’s name nest its body, and macros copy values from anywhere in the file.',
    text: `# One body for each region.
pool "eu" {
  host = "eu.db.internal"
  size: u8 = 16
}

pool "us" {
  host = "us.db.internal"
  size = m!pool.eu.size
}

[web]
port: u16 = 8080
timeout = 30.0
compress = yes
database = m'postgres://{pool.eu.host}/shop'
`,
  },
  {
    title: 'References and f-strings',
    about: 'BarkML 0.10 copies a value by its path alone. The first comment turns on its escapes.',
    text: `# barkml: 0.10
ports = [8080, 8443]

db "main" {
  host = "db.internal"
  limits = { size: u8 = 16 }
}

secure_port = ports[1]
url = f"postgres://{db['main'].host}/shop"
banner = "Welcome to \\"the shop\\"\\n"
`,
  },
  {
    title: 'Versions, symbols and bytes',
    about: 'Labels, suffixes and narrow types stay in the syntax tree. No other language here holds bytes.',
    text: `$schema = !Package 1.0.0

release = 2.4.0-rc.1
runtime = >=20.16
channel = :stable/linux
mode = 0o644
serial = 18446744073709551615u64
salt = b'c2FsdA'
mirror = nil

retry = !Backoff { first = 0.5f32, factor = 2.0 }
`,
  },
  {
    title: 'Error: out of range',
    about: 'A type hint is checked after macros are resolved. Try u16 in place of u8.',
    text: `defaults {
  connections = 512
}

[worker]
name = "thumbnails"
connections: u8 = m!defaults.connections
`,
  },
];

const yumly: Examples = [
  {
    title: 'Blocks and type hints',
    about: 'Blocks are named in parentheses, and a hint after a semicolon checks the value.',
    text: `;> Hints check a value, and never convert it. <;
name ;string = "bakery"
ovens ;int = 3

(sourdough) {
    hydration ;float = 0.78,
    proof_hours ;list[float] = [4.0, 12.5],
    batch ;tuple = ["rye", 24, true],

    (oven) { celsius = 245, steam = true }
}
`,
  },
  {
    title: 'Schemas',
    about: 'A schema checks the objects of a list, and fills in what they leave out.',
    text: `[loaf] {
    name ;string
    grams ;int = 800
}

loaves ;list[loaf] = [
    { name = "rye" }
    { name = "baguette", grams = 250 }
]
specials ;list = [<loaf> { name = "spelt" }, "ask the baker"]
`,
  },
  {
    title: 'Environment and defaults',
    about: 'A variable may have a type and a default. Change or remove PORT below.',
    env: { PORT: '8443', DB_USER: 'baker' },
    text: `(server) {
    host = $["HOST" ?? "localhost"],
    port = $["PORT"; int ?? 8080],
    debug = $["DEBUG"; bool ?? false]
}

(database) {
    user ;env = $["DB_USER"]
}
`,
  },
  {
    title: 'Error: hints that fail',
    about: 'Every hint that fails is reported, all at once.',
    text: `(delivery) {
    radius_km ;float = 5,
    vans ;int = "2",
    days ;list[string] = ["mon", "thu"]
}
`,
  },
];

const gura: Examples = [
  {
    title: 'Variables and nesting',
    about: 'A $name is the file’s own variable, or else the environment’s. Hover over a key, or start a new one.',
    schema: SHOP_SCHEMA,
    env: { REGION: 'eu-west' },
    text: `# A variable is no part of the result.
$domain: "shop.example"

server:
    host: "api.$REGION.$domain"
    port: 8443
    timeout: 30.0
    tls: true

cache:
    max_bytes: 64_000_000
    regions: [$REGION, "us-east"]

# Stays a float when converted.
sample_rate: 1.0
`,
  },
  {
    title: 'Strings, numbers and lists',
    about: 'Objects in arrays need no braces, and no integer is ever rounded.',
    text: `path: 'C:\\logs\\$today'
motd: """
Closed on Sunday, \\
    back on Monday."""
\`content-type\`: "text/plain"

mask: 0xff_ff
snowflake: 9007199254740993
ceiling: inf
proxy: null
plugins: empty

workers: [
    name: "mail"
    threads: 2,

    name: "reports"
    threads: 1
]
`,
  },
  {
    title: 'Error: three mistakes',
    about: 'Each mistake gets one report. Fix all three, and the value appears.',
    text: `server:
    host: "localhost"
      port: 8080
    tls: false

cache:
    enabled: yes
    regions: ["eu-west", "us-east"

sample_rate: 1.0
`,
  },
];

const cleo: Examples = [
  {
    title: 'Lists and references',
    about: 'No colons, commas or brackets. A path from the root copies a value written above.',
    text: `Defaults
    Retries 3
    Backoff 2.0

Stations
    *
        Name "Harbour"
        Policy /Defaults   # a copy
    *
        Name "Summit"
        Policy /Defaults

Primary /Stations/0/Name
`,
  },
  {
    title: 'Text and environment',
    about: 'Strings have no escapes. Each line of a long one opens with a quote.',
    env: { STATION: 'harbour-2' },
    text: `Station $STATION
Archive "C:\\weather\\new"

Bulletin
    "Gale warning until noon.
    "
    "Quotes come in "pairs", and # is text.
`,
  },
  {
    title: 'Error: a reference ahead',
    about: 'A reference sees only what stands above it. Move Mirror to the end.',
    text: `Mirror /Origin/Host

Origin
    Host "files.example"
    Port 443
`,
  },
];

const scf: Examples = [
  {
    title: 'Maps and arrays',
    about: 'Both stand in braces: a name first makes a map, and anything else an array.',
    text: `--[[ A game server,
     and the rooms that it hosts. ]]
listen {
    address "0.0.0.0"
    port 27015        -- UDP
}
tick_rate 60.0
modes { "duel" "capture" }
rooms {
    { name "Reef" players 16 }
    { name "Trench" players 8 ranked true }
}
`,
  },
  {
    title: 'Free layout',
    about: 'A line break means no more than a space. Press Format, or convert the nested arrays to VIBE.',
    text: `title "Reef"   gravity 9.81
spawn {x 4   y -12}
-- One array for each row.
grid {
{ 1 0 1 }
        { 0 1 0 }
}
`,
  },
  {
    title: 'Error: an equals sign',
    about: 'Habits from other languages get an error that says what to write instead.',
    text: `listen {
    address "0.0.0.0"
    port = 27015
}
`,
  },
];

const vibe: Examples = [
  {
    title: 'Bare words',
    about: 'Most text needs no quotes, and a word’s type comes from the whole word.',
    text: `# An edge proxy.
upstream {
  url https://origin.example:8443/v2
  timeout 30s
  weight 1.0
  keepalive true
}

ports [80 443]
release 3.0.1
banner "Back in five minutes"
`,
  },
  {
    title: 'Loose and repeated keys',
    about: 'The last of a repeated key wins, and the syntax tree keeps them all.',
    text: `level info

routes {
  /v2/cart { cache false  limit 20 }
  shop.example storefront
  404 /missing.html
  "dead letters" /dev/null
}

level debug   # replaces the first
`,
  },
  {
    title: 'Error: commas',
    about: 'Read leniently, the first port would be the string “80,”. It is an error instead.',
    text: `listener {
  host edge.example
  ports [80, 443]
}
`,
  },
];

const json: Examples = [
  {
    title: 'Comments and commas',
    about: 'Comments and trailing commas are welcome. Convert it to see each language’s style.',
    text: `{
  // The job queue.
  "queue": {
    "endpoint": "amqp://mq/jobs",
    "backoff": 2.0,
    "durable": true,
  },
  "tags": ["mail", /* soon */ "reports"],
}
`,
  },
  {
    title: 'Hard to convert',
    about: 'The large integer stays exact. Convert it to see what each language cannot hold.',
    text: `{
  "id": 9007199254740993,
  "parent": null,
  "display name": "Night shift",
  "matrix": [[1, 0], [0, 1]],
  "owners": [{ "team": "platform" }],
  "tags": []
}
`,
  },
  {
    title: 'Error: a key twice',
    about: 'JSON.parse would keep the second port and say nothing.',
    text: `{
  "port": 8080,
  "host": "localhost",
  "port": 9090
}
`,
  },
];

const yaml: Examples = [
  {
    title: 'Nesting and comments',
    about: 'Paste the YAML that you have, and see it in another language with its comments.',
    schema: SHOP_SCHEMA,
    text: `# The shop's API, in production.
server:
  host: api.shop.example
  port: 8443 # behind the load balancer
  tls: true

cache:
  # Raise this before a sale.
  max_bytes: 64000000
  regions:
    - eu-west
    - us-east

sample_rate: 1.0
`,
  },
  {
    title: 'Error: a key twice',
    about: 'Some readers of YAML let the last one win in silence.',
    text: `server:
  port: 8080
  host: localhost
  port: 8443
`,
  },
];

const toml: Examples = [
  {
    title: 'Tables and comments',
    about: 'Paste the TOML that you have, and see it in another language with its comments.',
    schema: SHOP_SCHEMA,
    text: `# The shop's API, in production.
sample_rate = 1.0

[server]
host = "api.shop.example"
port = 8443 # behind the load balancer
tls = true

[cache]
# Raise this before a sale.
max_bytes = 64_000_000
regions = ["eu-west", "us-east"]
`,
  },
  {
    title: 'Error: against the schema',
    about: 'The text is good TOML, but not what the schema asks for. A typo has a button that fixes it.',
    schema: SHOP_SCHEMA,
    text: `log_level = "wran"

[server]
host = "api.shop.example"
port = "https"
timout = 30.0
`,
  },
];

export const EXAMPLES = { barkml, yumly, gura, cleo, scf, vibe, json, yaml, toml };
