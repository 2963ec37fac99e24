import { Button } from '@mantine/core';
import type MapBrowserEvent from 'ol/MapBrowserEvent';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Step } from '../geo/drawing';
import { figuresOf } from '../geo/figures';
import type { Position } from '../geo/position';
import { unproject, useMap } from './context';
import { ShapeLayer, type ChartItem } from './ShapeLayer';

interface Props {
  pointer: string;
  step: Step;
  onClick: (value: unknown) => void;
  onDone: () => void;
}

/** A second click this near is the end of a double click, not a new point. */
const SAME_SPOT_PX = 5;

/** Takes clicks on the chart for one step of a drawing, and shows what the next would give. */
export function Sketch({ pointer, step, onClick, onDone }: Props) {
  const map = useMap();
  const [hover, setHover] = useState<Position>();
  const place = useEffectEvent((position: Position) => onClick(step.apply(position)));
  const finish = useEffectEvent((onlyIfEndless: boolean) => {
    if (step.endless || !onlyIfEndless) onDone();
  });

  useEffect(() => {
    let last: number[] = [];

    const target = map.getTargetElement();
    if (!target) return;
    const click = ({ coordinate }: MapBrowserEvent) => {
      const [x = 0, y = 0] = coordinate;
      const [lastX = NaN, lastY = NaN] = last;
      last = coordinate;
      if (Math.hypot(x - lastX, y - lastY) / (map.getView().getResolution() ?? 1) < SAME_SPOT_PX) finish(true);
      else place(unproject(coordinate));
    };
    const move = ({ coordinate }: MapBrowserEvent) => setHover(unproject(coordinate));
    const leave = () => setHover(undefined);
    const press = (event: KeyboardEvent) => {
      if (event.key === 'Escape') finish(false);
      if (event.key === 'Enter') place(unproject(map.getView().getCenter() ?? []));
    };
    map.on('click', click);
    map.on('pointermove', move);
    target.addEventListener('pointerleave', leave);
    target.addEventListener('keydown', press);
    target.classList.add('sketching');
    return () => {
      map.un('click', click);
      map.un('pointermove', move);
      target.removeEventListener('pointerleave', leave);
      target.removeEventListener('keydown', press);
      target.classList.remove('sketching');
    };
  }, [map]);

  const ghost = useMemo<ChartItem[]>(() => {
    const shapes = hover ? figuresOf(step.apply(hover), pointer).map((figure) => figure.shape) : [];
    return [{ id: 'ghost', ink: 'drawn', dashed: true, hollow: true, shapes }];
  }, [hover, step, pointer]);

  return (
    <>
      <ShapeLayer items={ghost} />
      <div className="chart-prompt">
        <span role="status">{step.prompt}</span>
        <Button size="compact-xs" variant="white" onClick={onDone}>
          {step.endless ? 'Done' : 'Stop'}
        </Button>
      </div>
    </>
  );
}
