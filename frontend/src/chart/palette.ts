import { useComputedColorScheme } from '@mantine/core';

// Magenta for notices and buff for land, as on a paper chart.
const DAY = {
  land: '#efe6cd',
  coast: '#a89d7d',
  grid: 'rgba(50, 85, 110, 0.2)',
  text: '#2b3a46',
  halo: 'rgba(255, 255, 255, 0.85)',
  notice: '#b01f8c',
  keepOut: '#8a3b00',
  distress: '#d01515',
  open: '#1c7c3c',
  flag: '#f2b600',
  coming: '#2563b0',
  muted: '#6b7884',
  drawn: '#17608f',
  received: '#c2510a',
  display: '#9a8100',
  site: '#0b7466',
  place: '#3d4f7a',
  vessel: '#2f6f3a',
  simulatedVessel: '#6f48b8',
};

const NIGHT: Palette = {
  land: '#262821',
  coast: '#565843',
  grid: 'rgba(130, 165, 195, 0.16)',
  text: '#b4c1cc',
  halo: 'rgba(8, 14, 20, 0.85)',
  notice: '#d873be',
  keepOut: '#e0955c',
  distress: '#ff6b6b',
  open: '#6cc98c',
  flag: '#9c7a10',
  coming: '#6ba3e0',
  muted: '#7d8b98',
  drawn: '#62aede',
  received: '#e59a4e',
  display: '#e0d040',
  site: '#4dbba9',
  place: '#93a3cc',
  vessel: '#7fbf86',
  simulatedVessel: '#b197e6',
};

export type Palette = typeof DAY;
export type Ink =
  'notice' | 'keepOut' | 'distress' | 'open' | 'coming' | 'muted' | 'drawn' | 'received' | 'display' | 'site' | 'place';

export const CHART_FONT = '500 11px "Inter Variable", sans-serif';

export const usePalette = (): Palette =>
  useComputedColorScheme('light', { getInitialValueInEffect: false }) === 'dark' ? NIGHT : DAY;
