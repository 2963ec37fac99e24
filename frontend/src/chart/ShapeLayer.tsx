import Feature from 'ol/Feature';
import { LineString, Point, Polygon } from 'ol/geom';
import VectorLayer from 'ol/layer/Vector';
import type MapBrowserEvent from 'ol/MapBrowserEvent';
import VectorSource from 'ol/source/Vector';
import { Circle, Fill, RegularShape, Stroke, Style, Text } from 'ol/style';
import { useEffect, useMemo, useRef } from 'react';
import { outlineOf, type Shape } from '../geo/figures';
import { projectPath, useLayer, useMap, Z } from './context';
import { markIcon, type MarkSymbol } from './markSymbol';
import { CHART_FONT, usePalette, type Ink, type Palette } from './palette';
import { patternOf } from './patterns';

export interface ChartItem {
  id: string;
  shapes: Shape[];
  ink: Ink;
  label?: string;
  dashed?: boolean;
  hollow?: boolean;
  selected?: boolean;
  /** It gets a halo, and lies above the others. */
  flagged?: boolean;
  /** A part of the chart itself: thin, and without a mark or a label where it is too small to see. */
  fine?: boolean;
  /** It is an aid to navigation. */
  symbol?: MarkSymbol;
}

interface Props {
  items: ChartItem[];
  zIndex?: number;
  /** Told of a click on an item, or with undefined of one beside them all. */
  onSelect?: (id: string | undefined) => void;
}

export function ShapeLayer({ items, zIndex = Z.shapes, onSelect }: Props) {
  const map = useMap();
  const palette = usePalette();
  const layer = useMemo(() => new VectorLayer({ source: new VectorSource(), zIndex, declutter: true }), [zIndex]);
  useLayer(layer);
  // Of thousands of items only a few change at a time, and only those are made anew.
  const drawn = useRef({ layer, palette, features: new Map<ChartItem, Feature[]>() });
  useEffect(() => {
    const source = layer.getSource();
    if (drawn.current.layer !== layer || drawn.current.palette !== palette) {
      source?.clear(true);
      drawn.current = { layer, palette, features: new Map() };
    }
    const before = drawn.current.features;
    const after = new Map(items.map((item) => [item, before.get(item) ?? featuresOf(item, palette)]));
    const lacking = (from: typeof after, other: typeof after) =>
      [...from].flatMap(([item, features]) => (other.has(item) ? [] : features));
    source?.removeFeatures(lacking(before, after));
    source?.addFeatures(lacking(after, before));
    drawn.current.features = after;
  }, [layer, items, palette]);
  useEffect(() => {
    if (!onSelect) return;
    const select = ({ pixel }: MapBrowserEvent) => {
      const [hit] = map.getFeaturesAtPixel(pixel, { layerFilter: (other) => other === layer, hitTolerance: 6 });
      onSelect(hit?.get('item') as string | undefined);
    };
    map.on('click', select);
    return () => map.un('click', select);
  }, [map, layer, onSelect]);
  return null;
}

/** Below this many pixels an area is shown as a mark, so that it is never invisible. */
const SMALLEST_AREA = 9;
/** The chart's own points show where a pixel is less than this. */
const POINTS_FROM_M = 40;

function featuresOf(item: ChartItem, palette: Palette): Feature[] {
  return item.shapes.map((shape, i) => {
    const geometry = geometryOf(shape);
    const [left = 0, bottom = 0, right = 0, top = 0] = geometry.getExtent();
    const centre = new Point([(left + right) / 2, (bottom + top) / 2]);
    const { outline, mark } = stylesOf(item, palette, centre);
    const anchor = geometry instanceof LineString ? geometry.getCoordinateAt(0.5) : [(left + right) / 2, bottom];
    const label = i === 0 && item.label ? [labelStyle(item.label, palette, new Point(anchor))] : [];
    const small = (resolution: number) => Math.max(right - left, top - bottom) / resolution < SMALLEST_AREA;
    const halo = item.flagged ? haloOf(palette, centre) : undefined;
    if (halo) [outline, mark, ...label].forEach((style) => style.setZIndex(2));
    const feature = new Feature({ geometry, item: item.id });
    feature.setStyle((_, resolution) => {
      if (item.fine && small(resolution))
        return geometry instanceof Point && resolution < POINTS_FROM_M ? [mark, ...label] : [];
      return [
        ...(halo ? [small(resolution) ? halo.mark : halo.outline] : []),
        small(resolution) ? mark : outline,
        ...label,
      ];
    });
    return feature;
  });
}

function geometryOf(shape: Shape): Point | LineString | Polygon {
  const path = projectPath(outlineOf(shape));
  const [first = []] = path;
  if (path.length === 1) return new Point(first);
  return shape.shape === 'polyline' || path.length === 2 ? new LineString(path) : new Polygon([[...path, first]]);
}

function stylesOf({ ink, dashed, hollow, selected, fine, symbol: aid }: ChartItem, palette: Palette, centre: Point) {
  const color = palette[ink];
  const width = selected ? 3 : fine ? 1 : 1.75;
  const wash = color + (selected ? '40' : '22');
  const fill = hollow ? undefined : new Fill({ color: patternOf(ink, color, wash) ?? wash });
  const symbol = {
    fill: fill && new Fill({ color: wash }),
    stroke: new Stroke({ color, width }),
    declutterMode: 'none',
  } as const;
  const image =
    ink === 'site'
      ? new RegularShape({ ...symbol, points: 4, radius: 7 })
      : new Circle({ ...symbol, radius: fine ? 3 : hollow ? 9 : 6 });
  return {
    outline: new Style({ fill, stroke: new Stroke({ color, width, lineDash: dashed ? [7, 6] : undefined }) }),
    mark: new Style({ image: aid ? markIcon(aid, color, palette.halo, selected) : image, geometry: centre }),
  };
}

function haloOf(palette: Palette, centre: Point) {
  const stroke = new Stroke({ color: palette.flag, width: 8 });
  return {
    outline: new Style({ stroke, zIndex: 1 }),
    mark: new Style({ image: new Circle({ stroke, radius: 7, declutterMode: 'none' }), geometry: centre, zIndex: 1 }),
  };
}

const labelStyle = (text: string, palette: Palette, geometry: Point) =>
  new Style({
    geometry,
    text: new Text({
      text,
      font: CHART_FONT,
      offsetY: 19,
      fill: new Fill({ color: palette.text }),
      stroke: new Stroke({ color: palette.halo, width: 3 }),
    }),
  });
