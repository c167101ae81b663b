/** The fields of one task that are not blank, by their names. */
type Values = Record<string, string>;

type View = import('preact').ComponentChildren;

/** What one shape of answer adds to the frame that all editors share. `M` is what is drawn. */
interface Design<M> {
  /** What the text holds. What it cannot hold, such as places, is taken over from `before`. */
  model(reading: Reading, before?: M): M;
  /** The text. `comments` are lines to put first. */
  write(model: M, comments: string[]): Values;
  /** The facts that a drawing and the reading of its text must share. */
  gist(model: M): string[];
  view(desk: Desk<M>): View;
  /** Lays the drawing out again. */
  tidy?(model: M, places: Record<string, Point>): void;
  /** Why a file's automaton cannot be this answer; empty if it can. Without this, no file is opened. */
  refusal?(model: M): string;
  /** Renames what a file has and the text cannot hold, and says what. */
  fit?(model: M): string[];
}

/** What a design's view works with. */
interface Desk<M> {
  model: M;
  /** The reading of the text as it stands, once there is one. */
  reading?: Reading;
  /** One step that can be undone. `focus` is the `data-key` of the control to go to. */
  edit(change: (model: M) => void, focus?: string): void;
  redraw(focus?: string): void;
  say(message: string): void;
}

interface Vertex extends Point {
  name: string;
  start: boolean;
  accepting: boolean;
  token: string;
  items: string[];
}

/** An automaton of any kind. */
interface Graph {
  states: Vertex[];
  moves: Move[];
  bottom: string;
}

/** What one kind of automaton adds to the editor of graphs. */
interface GraphKind {
  /** How a state is called, before its name: `q`, or nothing where names are numbers. */
  prefix: string;
  title(state: Vertex): string;
  /** The lines in a state's box. Without this, states are circles. */
  lines?(state: Vertex): string[];
  labels(moves: Move[]): string[];
  /** Why a state cannot have this name; empty if it can. */
  misnamed(name: string): string;
  /** The controls for the selected state itself. */
  details(desk: Desk<Graph>, state: Vertex): View;
  /** The controls that add a move between two states. */
  joining(desk: Desk<Graph>, from: string, to: string): View;
  below?(desk: Desk<Graph>): View;
  /** The states that a word has led to. */
  reached?(desk: Desk<Graph>): string[];
}
