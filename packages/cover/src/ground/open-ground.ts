import { fixAt, type Point, type Space } from '@tmtb/geom/internal';
import { Region, searchFor, type Places, type Clock } from '@tmtb/search/internal';
import { BoxSurvey } from './box-survey.js';
import { Conflicts } from './conflicts.js';
import type { Ground } from './ground.js';

/** Once the search is over, centring a site may still take about this many microseconds. */
const LAST_WORK = 20_000;

/** New sites stand anywhere that `places` allows. */
export function openGround(space: Space, places: Places, clock: Clock): Ground {
  const region = new Region(space, places);
  return {
    smallestBall(subset, ceiling) {
      const request = { ...places, subset, ceiling };
      if (clock.isOver()) return searchFor(space, { ...request, mostWork: LAST_WORK }).ball;
      return searchFor(space, { ...request, shouldStop: clock.isOver }).ball;
    },

    scout(limit) {
      const anyBall = { ...places, ceiling: limit, firstWillDo: true, mostWork: Infinity };
      const conflicts = new Conflicts(space, limit, (subset, start): Point | undefined => {
        const { ball } = searchFor(space, { ...anyBall, shouldStop: clock.isOver, subset, start });
        clock.check();
        return ball?.center;
      });
      return {
        placeFor(track) {
          const start = fixAt(space.tracks, space.tracks.offsets[track]);
          if (region.allows(space.chartAt(start))) return start;
          return searchFor(space, { ...anyBall, subset: [track] }).ball?.center;
        },
        survey: (demand, collector) =>
          new BoxSurvey({ space, region, limit, conflicts, clock }, demand, collector).run(),
      };
    },
  };
}
