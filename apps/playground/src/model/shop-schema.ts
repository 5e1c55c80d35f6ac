/** The JSON Schema of the examples that share a shop's config. */
export const SHOP_SCHEMA = `{
  "type": "object",
  "required": ["server"],
  "properties": {
    "log_level": {
      "description": "The least that is worth logging",
      "enum": ["debug", "info", "warn", "error"],
      "default": "info"
    },
    "server": {
      "type": "object",
      "required": ["host", "port"],
      "properties": {
        "host": { "description": "The name that clients call", "type": "string" },
        "port": { "description": "Where the service listens", "type": "integer", "maximum": 65535, "env": "PORT" },
        "timeout": { "description": "How long a request may take", "type": "number", "unit": "s", "default": 10 },
        "tls": { "description": "Whether to serve HTTPS", "type": "boolean", "default": false }
      }
    },
    "cache": {
      "type": "object",
      "properties": {
        "max_bytes": { "description": "When to start evicting", "type": "integer", "unit": "bytes" },
        "regions": { "description": "Where copies are kept", "type": "array", "items": { "type": "string" } }
      }
    },
    "sample_rate": { "description": "The share of requests that are traced", "type": "number", "maximum": 1 }
  }
}
`;
