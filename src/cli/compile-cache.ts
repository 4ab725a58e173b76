import Module from 'node:module';

// From version 22.8, Node can keep the code that it compiles for the next start.
(Module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
