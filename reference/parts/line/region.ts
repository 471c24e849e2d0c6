/** Whether the text between point and the mark is highlighted. That lasts until the end of the next command. */
export class Region {
  private active = false;
  private isFresh = false;

  get isActive(): boolean {
    return this.active;
  }

  activate(): void {
    this.active = true;
    this.isFresh = true;
  }

  /** Keeps it as it is for one more command. */
  prolong(): void {
    this.isFresh = this.active;
  }

  deactivate(): void {
    this.active = false;
    this.isFresh = false;
  }

  endCommand(): void {
    this.active = this.isFresh;
    this.isFresh = false;
  }
}
