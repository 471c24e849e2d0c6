export interface Exit {
  status: number;
  signal?: string;
}

export function describeExit({ status, signal }: Exit): string {
  return signal ? `the editor was killed by ${signal}` : `the editor exited with status ${status}`;
}
