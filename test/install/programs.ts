// What each program in programs/ prints, and what it needs beside Pollock.
export interface Program {
  readonly name: string;
  readonly prints: readonly string[];
  readonly libraries?: readonly string[];
  readonly compilerOptions?: object;
}

export const main: Program = {
  name: "main",
  prints: [
    "9007199254740993n true",
    '{"order_id":9007199254740993,"lines":[{"sku":"EASEL","price":250.00}]}',
    "true /lines/0/skew",
  ],
};

/** Each has the name of its package. */
export const modules: Program[] = [
  { name: "dates", prints: ["2024-03-01T00:00:00.000Z", '{"starts":"01/03/2024 09:00"}'] },
  { name: "polymorphism", prints: ['true {"kind":"dog","name":"Rex"}', "true cat"] },
  { name: "references", prints: ['true {"@id":1,"next":1}', "true /next"] },
  { name: "schema", prints: ["true", "true EASEL"] },
  { name: "http", prints: ['{"sku":"EASEL"}', "400", "BRUSH", "true"] },
];

/** A subpath of the dates package. */
export const jsJoda: Program = {
  name: "js-joda",
  prints: ["2024-04-01", '{"starts":"01/03/2024","notice":"P1M"}'],
  libraries: ["@js-joda/core"],
};

export const nestjs: Program = {
  name: "nestjs",
  prints: ['201 {"order_id":9007199254740993}'],
  libraries: ["@nestjs/common", "@nestjs/core", "@nestjs/platform-express", "reflect-metadata", "rxjs", "@types/node"],
  compilerOptions: { experimentalDecorators: true, types: ["node"] },
};
