import { render } from 'preact';
import { Masthead } from '../masthead.js';
import '../page.css';
import { App } from './app.js';
import { acceptDrops } from './drop.js';
import './finder.css';

acceptDrops(document.documentElement);
render(
  <>
    <Masthead current="index" />
    <App />
  </>,
  document.body,
);
