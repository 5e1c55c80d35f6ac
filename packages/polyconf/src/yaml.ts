export { dialect } from '@polyconf/yaml';
