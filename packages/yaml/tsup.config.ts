import { dialect, withYaml } from '../../tsup.base';

export default withYaml(dialect());
