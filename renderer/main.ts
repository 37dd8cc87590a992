import { mount } from 'svelte';
import './ui/theme.css';
import './ui/base.css';
import { phraseOf } from '../solver/model/phrase-of.ts';
import { loadShop } from './app/shop.ts';
import Frame from './frame/Frame.svelte';

loadShop().then(
  (shop) => mount(Frame, { target: document.body, props: { shop } }),
  (failure) => document.body.append(Object.values(phraseOf(failure)).join(' · ')),
);
