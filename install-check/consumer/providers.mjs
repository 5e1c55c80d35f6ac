import { loadConfig } from 'polyconf';
import { consul } from 'polyconf/consul';
import { http } from 'polyconf/http';
import { sops } from 'polyconf/sops';
import { vault } from 'polyconf/vault';

// None of these has an address or a file, so each fails before it makes a request.
const sources = [consul({ prefix: 'shop/' }), http(undefined), sops('absent.ura'), vault({ path: 'shop' })];
const { issues } = await loadConfig(sources, { env: {} }).catch((error) => error);
console.log(JSON.stringify(issues.map(({ code }) => code)));
