import { Picker } from './element';

if (!customElements.get('valids-picker')) customElements.define('valids-picker', Picker);
