import { mount } from 'svelte';
import './ui/theme.css';
import './ui/base.css';
import { phraseOf } from '../solver/model/phrase-of.ts';
import { loadShop } from './app/shop.ts';
import Frame from './frame/Frame.svelte';

loadShop().then(
  (shop) => {
    if (!location.hash && shop.status.hasOrders) history.replaceState(null, '', '#/today');
    mount(Frame, { target: document.body, props: { shop } });
  },
  (failure) => document.body.append(Object.values(phraseOf(failure)).join(' · ')),
);
