#!/usr/bin/env node
import './early-worker.ts';

// Not a static import, which would be loaded before the worker is started.
void import('./commands.ts');
