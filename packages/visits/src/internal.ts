// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export {
  absenteesOf,
  attendanceOf,
  joinersOf,
  nearestLegOf,
  type Attendance,
  type CountingVisit,
} from './attendance.js';
export { BoxMemory } from './box-memory.js';
export { Candidates } from './candidates.js';
export { conditionOn } from './condition.js';
export { Bisector } from './least-radius.js';
export { Probe } from './probe.js';
export { StayRadii } from './stay-radii.js';
export { searchInTime } from './timed-search.js';
export { Timetable, type Timing } from './timetable.js';
export { timedTolerance } from './tolerance.js';
export { visitsOfMembers, visitSpansTo, type Position, type Span } from './visits.js';
