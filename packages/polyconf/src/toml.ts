export { dialect } from '@polyconf/toml';
