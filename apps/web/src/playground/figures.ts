import { computed } from '@preact/signals';
import { follow } from './follow.js';
import { tracksIn } from './sketch.js';
import { cell, epsilon, method, shown, sketch, view } from './state.js';

const counted = computed(() => tracksIn(sketch.value));

export const ball = follow(() => {
  const tracks = counted.value;
  const options = {
    method: method.value,
    ...(method.value === 'approx' && { epsilon: epsilon.value }),
    ...(method.value === 'grid' && { cell: cell.value }),
  };
  return tracks.length > 0 ? (figures) => figures.ball(tracks, options) : undefined;
});

export const diagram = follow(() => {
  const [tracks, { box }] = [counted.value, view.value];
  const wanted = shown.diagram.value && tracks.length > 0;
  return wanted ? (figures) => figures.diagram(tracks, box) : undefined;
});

export const sausage = follow(() => {
  const [tracks, share] = [counted.value, epsilon.value];
  const wanted = (shown.sausage.value || shown.ghosts.value) && tracks.length > 0;
  return wanted ? (figures) => figures.sausage(tracks, share) : undefined;
});

export const radiiWithout = follow(() => {
  const tracks = counted.value;
  return (figures) => figures.radiiWithout(tracks);
});
