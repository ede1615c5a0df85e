import { fixAt, type Point } from '@tmtb/geom/internal';
import { Region, type Places, type Clock } from '@tmtb/search/internal';
import type { Rule } from '../rule.js';
import { BoxSurvey } from './box-survey.js';
import { Conflicts } from './conflicts.js';
import type { Ground } from './ground.js';
import { StaySieve } from './stay-sieve.js';

/** Once the search is over, centring a site may still take about this many microseconds. */
const LAST_WORK = 20_000;
/** Until then, so may finding an allowed place for one track. */
const WORK_FOR_A_TRACK = 200_000;

/** New sites stand anywhere that `places` allows. */
export function openGround(rule: Rule, places: Places, clock: Clock): Ground {
  const { space } = rule;
  const region = new Region(space, places);
  return {
    smallestBall(tracks, ceiling) {
      const subset = [...new Set(tracks.map((track) => rule.twins[track]))];
      const request = { ...places, subset, ceiling };
      if (clock.isOver()) return rule.search({ ...request, mostWork: LAST_WORK }).ball;
      return rule.search({ ...request, shouldStop: clock.isOver }).ball;
    },

    scout(limit) {
      // A little below the limit, so that a place that is found is also measured to serve.
      const ceiling = limit - rule.tolerance(limit) / 16;
      const anyBall = { ...places, ceiling, firstWillDo: true, mostWork: Infinity };
      const conflicts = new Conflicts(rule, limit, (subset, start): Point | undefined => {
        const { ball } = rule.search({ ...anyBall, shouldStop: clock.isOver, subset, start });
        clock.check();
        return ball?.center;
      });
      const stays = rule.timetable && new StaySieve(rule.timetable, rule.tolerance(limit) / 16);
      return {
        placeFor(track) {
          const start = fixAt(space.tracks, space.tracks.offsets[track]);
          if (region.allows(space.chartAt(start)) && rule.serves(rule.placeAt(start), track, limit))
            return start;
          const mostWork = clock.isOver() ? LAST_WORK : WORK_FOR_A_TRACK;
          const { ball, finished } = rule.search({ ...anyBall, subset: [track], mostWork });
          return ball?.center ?? (finished ? 'none' : 'unsettled');
        },
        survey: (demand, collector) =>
          new BoxSurvey({ rule, region, limit, conflicts, clock, stays }, demand, collector).run(),
      };
    },
  };
}
