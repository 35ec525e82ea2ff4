import '@fontsource-variable/inter';
import './ui/theme.css';
import { mount } from 'svelte';
import App from './app/App.svelte';
import { logUncaughtErrors } from './backend/log-fault.ts';

logUncaughtErrors();
mount(App, { target: document.body });
