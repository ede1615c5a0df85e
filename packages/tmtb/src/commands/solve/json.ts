import { isoTime, type Answer, type Visit } from '@tmtb/core/internal';
import { sizeOf } from '@tmtb/geom/internal';
import type { FileRead } from '@tmtb/io';
import { jsonFieldsOf } from '../../report/json.js';
import type { Explanation, Findings } from '../../solution.js';

/** The whole answer, as `tmtb --json` prints it. The fields of a new question come by themselves. */
export function jsonOf(result: Explanation, files: readonly FileRead[]): Answer['json'] {
  const { tracks, dropped, emptied, touches, ...rest } = result;
  return jsonFieldsOf({
    ...withIsoMeeting(rest),
    sites: rest.sites?.map(withIsoMeeting),
    input: { ...sizeOf(tracks), dropped, emptied, columns: files.map(({ columns }) => columns) },
    touches: touches.map(({ time, gap = null, visits, countingVisit, ...touch }) => ({
      ...touch,
      time: isoTime(time) ?? null,
      gap,
      visits: visits?.map(isoVisit),
      countingVisit: countingVisit && isoVisit(countingVisit),
    })),
  });
}

function isoVisit({ enter, leave, fixes }: Visit): object {
  return { enter: isoTime(enter) ?? null, leave: isoTime(leave) ?? null, fixes };
}

function withIsoMeeting(ball: Findings): object {
  const { meeting } = ball;
  return { ...ball, meeting: meeting && { from: isoTime(meeting.from), to: isoTime(meeting.to) } };
}
