const BATCH_LENGTH = 4096;

/**
 * Engines keep a concatenation as a tree of its pieces, and a large tree is slow to collect and to
 * read. So long text is put together from batches, each flattened while its pieces are young.
 */
export class LongText {
  // Declared and not defined: initializing each field twice shows in the time of a large page.
  declare batches: string;
  /** The newest text, not yet in `batches`. */
  declare batch: string;

  constructor() {
    this.batches = "";
    this.batch = "";
  }

  write(markup: string): void {
    this.batch += markup;
    if (this.batch.length < BATCH_LENGTH) return;
    // A pattern makes the engine flatten it. To do so again for a long piece would be quadratic.
    if (markup.length < BATCH_LENGTH) /^/.test(this.batch);
    this.batches += this.batch;
    this.batch = "";
  }
}
