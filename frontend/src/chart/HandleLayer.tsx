import Feature from 'ol/Feature';
import { Point } from 'ol/geom';
import PointerInteraction from 'ol/interaction/Pointer';
import VectorLayer from 'ol/layer/Vector';
import type MapBrowserEvent from 'ol/MapBrowserEvent';
import VectorSource from 'ol/source/Vector';
import { Circle, Fill, RegularShape, Stroke, Style, Text } from 'ol/style';
import { useEffect, useEffectEvent, useMemo } from 'react';
import type { Handle } from '../geo/handles';
import { project, unproject, useLayer, useMap, Z } from './context';
import { CHART_FONT, usePalette, type Palette } from './palette';

const REACH_PX = 9;

interface Props {
  handles: Handle[];
  onChange: (pointer: string, value: unknown) => void;
}

/** Spots to drag. Alt and a click removes a corner. */
export function HandleLayer({ handles, onChange }: Props) {
  const map = useMap();
  const palette = usePalette();
  const layer = useMemo(
    () => new VectorLayer({ source: new VectorSource(), zIndex: Z.handles, declutter: 'handles' }),
    [],
  );
  useLayer(layer);
  useEffect(() => {
    layer.getSource()?.clear(true);
    layer.getSource()?.addFeatures(handles.map((handle) => featureOf(handle, palette)));
  }, [layer, handles, palette]);

  const handleAt = useEffectEvent((event: MapBrowserEvent) => {
    const [x = 0, y = 0] = project(unproject(event.coordinate));
    const resolution = map.getView().getResolution() ?? 1;
    const pixelsTo = (handle: Handle) => {
      const [hx = 0, hy = 0] = project(handle.at);
      return Math.hypot(hx - x, hy - y) / resolution;
    };
    return handles.filter((handle) => pixelsTo(handle) <= REACH_PX).sort((a, b) => pixelsTo(a) - pixelsTo(b))[0];
  });
  const change = useEffectEvent(onChange);

  useEffect(() => {
    let held: Handle | undefined;
    const dragging = new PointerInteraction({
      handleDownEvent(event) {
        held = handleAt(event);
        if (held?.remove && event.originalEvent.altKey) {
          change(held.pointer, held.remove());
          held = undefined;
        }
        return held !== undefined;
      },
      handleDragEvent(event) {
        if (held) change(held.pointer, held.drag(unproject(event.coordinate)));
      },
      handleMoveEvent(event) {
        map.getViewport()?.classList.toggle('over-handle', handleAt(event) !== undefined);
      },
    });
    map.addInteraction(dragging);
    return () => {
      map.removeInteraction(dragging);
      map.getViewport()?.classList.remove('over-handle');
    };
  }, [map]);
  return null;
}

function featureOf({ at, role, label }: Handle, palette: Palette): Feature {
  const paint = {
    fill: new Fill({ color: palette.halo }),
    stroke: new Stroke({ color: palette.drawn, width: role === 'insert' ? 1 : 2 }),
    // Where corners crowd, numbers are left out, but never handles.
    declutterMode: 'none' as const,
  };
  const feature = new Feature(new Point(project(at)));
  feature.setStyle(
    new Style({
      image:
        role === 'size'
          ? new RegularShape({ ...paint, points: 4, radius: 6, angle: Math.PI / 4 })
          : new Circle({ ...paint, radius: role === 'insert' ? 3 : 5 }),
      text: new Text({
        text: label,
        font: CHART_FONT,
        offsetY: -14,
        fill: new Fill({ color: palette.text }),
        stroke: new Stroke({ color: palette.halo, width: 3 }),
      }),
    }),
  );
  return feature;
}
