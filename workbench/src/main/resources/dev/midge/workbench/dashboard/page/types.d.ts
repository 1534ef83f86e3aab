// What the server sends; see Views.java. A number that is not finite arrives as text.
declare const uPlot: any;
declare const dagre: any;

type Part = { name: string; type: string; rank: number; sources: string[] };
type Parameter = { key: string; start: number; least: number; most: number; unit: string };
type Model = {
  graph: Part[];
  step: number;
  outputs: { name: string; least: number; most: number; safe: number }[];
  parameters: Parameter[];
};
type State = {
  kind: "log" | "simulation" | "vehicle" | "lost";
  title: string;
  trouble: string;
  paused?: boolean;
  speed?: number;
  first?: number;
  last?: number;
  surveyed?: boolean;
};
type HeatMap = { rows: number; columns: number; down: string; across: string; values: number[] };
type Curve = [string, number[]];
type Plot = { name: string; axes: string[]; curves?: Curve[]; along?: number[]; label?: string; maps?: HeatMap[]; signed?: boolean };
type Camera = { width: number; height: number; pixels: string; flow: Record<string, number>; looming: Record<string, number>; alarm: boolean };
type Moment = {
  time: number;
  mode: string;
  task: string;
  faults: string[];
  doubt: string;
  commands: number[];
  levels: number[];
  values: number[];
  costs: [string, number][];
  times: number[];
  late: number[];
  busy: number[];
  plots: Plot[];
  camera?: Camera;
};
type Journey = {
  read: number;
  source: string;
  loop: string;
  events: { time: number; level: string; text: string }[];
  track: number[][];
  solids: number[][];
  route: number[][];
  fence: number[][];
  rally: number[][];
};
