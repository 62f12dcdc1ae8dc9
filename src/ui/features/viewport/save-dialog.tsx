import { type FormEvent, useState } from "react";
import type { ViewChoices } from "../../../worker/protocol/types.ts";
import { Dialog } from "../../components/dialog.tsx";
import { RadioGroup } from "../../components/radio-group.tsx";
import { useMessages, useScene } from "../../core/state/hooks.ts";
import { saveImage } from "./image-saver.ts";

const CURRENT_VIEW = "";

export function SaveDialog({ products, onDone }: { products: ViewChoices["products"]; onDone: () => void }) {
  const scene = useScene();
  const { text } = useMessages();
  const [productPath, setProductPath] = useState(products[0]?.path ?? CURRENT_VIEW);
  const [varPath, setVarPath] = useState<string | null>(null);
  const product = products.find(({ path }) => path === productPath);
  const vars = product?.vars.filter(({ kind }) => kind !== "unsupported") ?? [];
  const leftOut = (product?.vars.length ?? 0) - vars.length;
  const chosenVar = (vars.find(({ path }) => path === varPath) ?? vars[0])?.path ?? null;

  function save(event: FormEvent) {
    event.preventDefault();
    onDone();
    saveImage(scene, product ? { product: product.path, var: chosenVar } : null);
  }

  return (
    <Dialog title={text("saveImage")} intro={text("saveIntro")} onDismiss={onDone}>
      <form onSubmit={save}>
        <RadioGroup
          legend={text("saveProduct")}
          choices={[
            ...products.map(({ path, name, resolution: [width, height] }) => ({
              value: path,
              label: text("productChoice", { name, width, height }),
            })),
            { value: CURRENT_VIEW, label: text("currentView") },
          ]}
          chosen={productPath}
          onChoose={setProductPath}
        />
        {chosenVar && (
          <RadioGroup
            legend={text("saveVar")}
            choices={vars.map(({ path, name, kind }) => ({
              value: path,
              label: text("varChoice", { name, kind }),
            }))}
            chosen={chosenVar}
            onChoose={setVarPath}
          />
        )}
        {leftOut > 0 && <p className="muted">{text("varsLeftOut", { count: leftOut })}</p>}
        <button type="submit" className="button">
          {text("save")}
        </button>
      </form>
    </Dialog>
  );
}
