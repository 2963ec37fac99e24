import '@fontsource-variable/inter/wght.css';
import { MantineProvider } from '@mantine/core';
import '@mantine/core/styles.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { cache } from './api/cache';
import { App } from './shell/App';
import './form/form.css';
import './shell/base.css';
import './shell/shell.css';
import './shell/print.css';
import { adoptTheme, theme } from './shell/theme';
import './ui/rows.css';

adoptTheme();

createRoot(document.getElementById('root') ?? document.body).render(
  <MantineProvider theme={theme} defaultColorScheme="auto" withCssVariables={false} withGlobalClasses={false}>
    <QueryClientProvider client={cache}>
      <App />
    </QueryClientProvider>
  </MantineProvider>,
);
