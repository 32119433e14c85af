/** The server's JSON, as far as the pages read it. The OpenAPI file has it all. */

export interface Profile {
  prefixes: Record<string, string>;
  recordClasses: string[];
  recordNoun: string;
  recordsNoun: string;
  features: string[];
  facets: Facet[];
  fields: { name: string; label: string; shown: boolean; text: boolean }[];
  sorts: string[];
  years?: { from: number; to: number };
  located: boolean;
}

export interface Facet {
  name: string;
  label: string;
  chart: boolean;
  ordered: boolean;
  person: boolean;
  place: boolean;
}

export interface FacetCount {
  value: string;
  label: string;
  otherScript?: string;
  iri?: string;
  count: number;
  selected: boolean;
}

export interface FieldValue {
  value: string;
  label?: string;
  otherScript?: string;
  iri?: string;
}

export interface Snippet {
  field: string;
  text: string;
  highlights: { start: number; end: number }[];
}

export type Hit = { iri?: string; id: string; label: string; snippets: Snippet[] } & {
  [field: string]: FieldValue[];
};

export interface SearchResult {
  total: number;
  page: number;
  size: number;
  items: Hit[];
  languages: Record<string, string>[];
  facets: Record<string, FacetCount[]>;
  facetTotals: Record<string, number>;
}

export interface Finding {
  severity: "error" | "warning" | "info";
  code: string;
  message: string;
  file?: string;
  row?: number;
  column?: string;
  value?: string;
  focus?: string;
}

export interface Report {
  release: string;
  status: "refused" | "valid" | "unchanged" | "repaired" | "staged" | "published";
  triples: number;
  groups: { severity: Finding["severity"]; code: string; count: number; message: string }[];
  findings: Finding[];
  diff?: Diff;
}

export interface Diff {
  counts: Record<"added" | "removed" | "changed" | "related", number>;
  page: number;
  size: number;
  pages: number;
  added: Difference[];
  removed: Difference[];
  changed: Difference[];
  related: Difference[];
}

export interface Difference {
  id: string;
  label: string;
  changes?: Change[];
}

export interface Change {
  label: string;
  oldLabels: string[];
  newLabels: string[];
}

export interface Shelf {
  current: string | null;
  releases: Release[];
}

export interface Release {
  id: string;
  status: "current" | "published" | "staged" | "restricted" | "withdrawn";
  loaded: string;
  published?: string;
  withdrawn?: string;
  restrictedBy?: string;
  damaged?: boolean;
  draft?: boolean;
  hash?: string;
  profile?: string;
  title?: string;
  description?: string;
  creator?: string;
  publisher?: string;
  license?: string;
  issued?: string;
  records?: number;
  triples?: number;
}

export interface Impact {
  hash: string;
  current?: string;
  currentRecords: number;
  added: number;
  changed: number;
  removed: number;
  restricted: number;
  lifted: number;
  closes: string[];
  removesMany: boolean;
  diff?: Diff;
  examples: { iri: string; label: string; restricted: boolean }[];
}

export interface Job {
  id: string;
  stage: string;
  progress: number;
  done: number;
  total: number;
  report?: Report;
  problem?: { detail: string; status: number };
}

export interface Draft {
  id: string;
  questions?: Questions;
  job?: Job;
  manifest?: string;
}

export interface Questions {
  tables: { name: string; format?: string; columns: Column[] }[];
  id: string;
  gone: string[];
  fresh: string[];
  skipped: string[];
  words: { word: string; rows: number; isBlank: boolean; meaning?: string }[];
  silentRows: number;
  dateDoubt?: { cell: string };
  details: Record<string, string>;
}

export interface Column {
  key: string;
  header: string;
  samples: string[];
  ours: string;
  remark: string;
  isDoubtful: boolean;
  isNew: boolean;
}

export interface Located {
  unlocated: number;
  features: {
    geometry: { coordinates: number[] };
    properties: { label: string; otherScript?: string; iri?: string; count: number };
  }[];
}

export interface Timeline {
  undated: number;
  years: { year: number; count: number }[];
}

export interface SavedQuery {
  name: string;
  summary: string;
  description: string;
  form: string;
  exampleQuery: string;
  formats: string[];
  parameters: Parameter[];
  graphml?: { source: string; target: string; sourceLabel?: string; targetLabel?: string };
}

export interface Parameter {
  name: string;
  required: boolean;
  description?: string;
  default?: string[];
  enum?: string[];
  example?: string;
  like?: string;
}
