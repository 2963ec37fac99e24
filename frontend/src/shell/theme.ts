import {
  convertCssVariables,
  createTheme,
  DEFAULT_THEME,
  defaultCssVariablesResolver,
  mergeMantineTheme,
} from '@mantine/core';

export const theme = createTheme({
  fontFamily: '"Inter Variable", system-ui, sans-serif',
  fontSizes: { xs: '12px', sm: '13px', md: '13px', lg: '15px', xl: '18px' },
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '18px' }, h2: { fontSize: '14px' }, h3: { fontSize: '13px' } },
  },
  defaultRadius: 'sm',
  cursorType: 'pointer',
  respectReducedMotion: true,
  black: '#1b2630',
  primaryColor: 'sea',
  primaryShade: 7,
  colors: {
    sea: ['#e8f3fa', '#d0e5f3', '#a5cde8', '#7fb9e0', '#62aede', '#3889bd', '#2373a6', '#17608f', '#124e75', '#0e3d5c'],
    red: ['#fdeeee', '#f9d6d6', '#f3b0b0', '#f09a9a', '#ee8585', '#db4a4a', '#c63030', '#b42323', '#961c1c', '#781616'],
    dark: [
      '#c3ced8',
      '#a9b6c2',
      '#8f9eac',
      '#64737f',
      '#303d49',
      '#26323d',
      '#1a242e',
      '#121a22',
      '#0d141b',
      '#080e14',
    ],
  },
  components: {
    Modal: {
      defaultProps: {
        centered: true,
        lockScroll: false,
        transitionProps: { duration: 0 },
        closeButtonProps: { 'aria-label': 'Close' },
      },
    },
    Menu: { defaultProps: { shadow: 'md', transitionProps: { duration: 0 }, withInitialFocusPlaceholder: false } },
    Select: { defaultProps: { comboboxProps: { shadow: 'md' }, clearButtonProps: { 'aria-label': 'Clear' } } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] } },
    Table: { defaultProps: { verticalSpacing: 6 } },
  },
});

/** Mantine's greys and reds lack the contrast that small text needs. */
const ownColours = {
  '--mantine-color-dimmed': 'var(--muted)',
  '--mantine-color-placeholder': 'var(--muted)',
  '--mantine-color-error': 'var(--bad)',
  '--mantine-color-anchor': 'var(--accent)',
};

/** Mantine would add a style element, which the content security policy forbids. A constructed sheet is allowed. */
export function adoptTheme(): void {
  const { variables, light, dark } = defaultCssVariablesResolver(mergeMantineTheme(DEFAULT_THEME, theme));
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    convertCssVariables({ variables, light: { ...light, ...ownColours }, dark: { ...dark, ...ownColours } }, ':root'),
  );
  document.adoptedStyleSheets = [sheet];
}
