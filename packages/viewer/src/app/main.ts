import '../index';
import appStyles from '../styles/app.css';
import themeStyles from '../styles/theme.css';
import { addStyles } from '../widgets/dom';
import { App } from './app';

addStyles(document, themeStyles, appStyles);
const app = new App(document.body);
const file = new URLSearchParams(location.search).get('file');
if (file) void app.files.openAddress(file);
