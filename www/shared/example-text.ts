// The built-in example systems are text files, which the build puts into the page.

const files = import.meta.glob<string>("../examples/*.txt", {
  query: "?raw",
  import: "default",
  eager: true,
});

export function exampleText(name: string): string {
  return files[`../examples/${name}.txt`]?.trimEnd() ?? "";
}

/** Tells whether a text is one of the built-in examples, and so is no work of the user's. */
export function isExample(text: string): boolean {
  return Object.values(files).some((example) => example.trimEnd() === text);
}
