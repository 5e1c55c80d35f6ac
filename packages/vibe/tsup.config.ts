import { dialect } from '../../tsup.base';

export default dialect();
