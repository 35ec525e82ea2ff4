import '@fontsource-variable/inter';
import './ui/theme.css';
import { mount } from 'svelte';
import App from './app/App.svelte';

mount(App, { target: document.body });
