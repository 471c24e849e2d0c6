/** Whether the text between point and the mark is highlighted. That lasts until the end of the next command. */
export class Region {
  isActive = false;
  private isFresh = false;

  activate(): void {
    this.isActive = this.isFresh = true;
  }

  /** Keeps it as it is for one more command. */
  prolong(): void {
    this.isFresh = this.isActive;
  }

  deactivate(): void {
    this.isActive = this.isFresh = false;
  }

  endCommand(): void {
    this.isActive = this.isFresh;
    this.isFresh = false;
  }
}
