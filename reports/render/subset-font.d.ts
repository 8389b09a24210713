declare module "subset-font" {
  export default function subsetFont(
    font: Buffer,
    text: string,
    options: { targetFormat: "woff"; noLayoutClosure?: boolean },
  ): Promise<Buffer>;
}
