import Feature from 'ol/Feature';
import { Point } from 'ol/geom';
import VectorLayer from 'ol/layer/Vector';
import VectorSource from 'ol/source/Vector';
import { Circle, Fill, RegularShape, Stroke, Style, Text } from 'ol/style';
import { useEffect, useMemo } from 'react';
import { project, useLayer, Z } from '../chart/context';
import { CHART_FONT, usePalette, type Palette } from '../chart/palette';
import { useNow } from '../time/clock';
import { millis, MINUTE } from '../time/time';
import { nameOf, useVesselsInRange, type Vessel } from './queries';

/** Metres to a pixel, above which names would hide the notices. */
const NAMES_BELOW_RESOLUTION = 60;
const SHOWN_FOR = 10 * MINUTE;
const FADES_AFTER = 3.5 * MINUTE;

/** The ships heard lately: a triangle along the heading, hollow if the position is some minutes old. */
export function VesselLayer() {
  const vessels = useVesselsInRange().data;
  const palette = usePalette();
  // By the clock too, so that ships leave the chart when the server has stopped answering.
  const now = useNow(MINUTE);
  const layer = useMemo(
    () => new VectorLayer({ source: new VectorSource(), zIndex: Z.background, declutter: true }),
    [],
  );
  useLayer(layer);
  useEffect(() => {
    layer.getSource()?.clear(true);
    layer.getSource()?.addFeatures((vessels ?? []).flatMap((vessel) => featureOf(vessel, now, palette) ?? []));
  }, [layer, vessels, now, palette]);
  return null;
}

function featureOf(vessel: Vessel, now: number, palette: Palette): Feature | undefined {
  const { position, positionAt } = vessel;
  if (!position || !positionAt || now - millis(positionAt) > SHOWN_FOR) return undefined;
  const feature = new Feature(new Point(project(position)));
  const old = now - millis(positionAt) > FADES_AFTER;
  let styles: Style[] | undefined;
  feature.setStyle((_, resolution) => {
    styles ??= stylesOf(vessel, old, palette);
    return resolution < NAMES_BELOW_RESOLUTION ? styles : styles.slice(0, 1);
  });
  return feature;
}

function stylesOf(vessel: Vessel, old: boolean, palette: Palette): Style[] {
  const color = vessel.simulated ? palette.simulatedVessel : palette.vessel;
  const direction = vessel.headingDeg ?? vessel.courseDeg;
  const look = {
    fill: old ? undefined : new Fill({ color: `${color}88` }),
    stroke: new Stroke({ color, width: 1.25 }),
    declutterMode: 'none',
  } as const;
  const image =
    direction === undefined
      ? new Circle({ ...look, radius: 3.5 })
      : new RegularShape({ ...look, points: 3, radius: 9, scale: [0.55, 1], rotation: (direction * Math.PI) / 180 });
  const text = new Text({
    text: nameOf(vessel),
    font: CHART_FONT,
    offsetY: -15,
    fill: new Fill({ color }),
    stroke: new Stroke({ color: palette.halo, width: 3 }),
  });
  return [new Style({ image }), new Style({ text })];
}
