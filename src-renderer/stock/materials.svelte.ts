import type { Material } from '../../src-main/domain/yard.ts';
import type { Services } from '../app/services.ts';
import { t } from '../text/index.ts';
import type { FocusRequest } from '../ui/sheet/columns.ts';

const saveKey = (id: number): string => `material ${id}`;

export class Materials {
  list = $state<Material[]>([]);
  openId = $state<number>();
  focus = $state<FocusRequest>(null);
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
  }

  get current(): Material | undefined {
    return this.list.find(({ id }) => id === this.openId) ?? this.list.at(0);
  }

  /** Opens a material from another screen, with the cursor on one of its rows. */
  show(id: number, rowId?: string): void {
    this.openId = id;
    const index = this.current?.stock.findIndex((row) => row.id === rowId) ?? -1;
    if (index >= 0) this.focus = { row: index + 1, column: 'code' };
  }

  async load(): Promise<boolean> {
    const list = await this.#services.backend.ask('materials.list', null);
    if (list) this.list = list;
    return list !== undefined;
  }

  async create(): Promise<void> {
    const material = await this.#services.backend.ask('materials.create', { name: '', kind: 'slab', veined: false });
    if (!material) return;
    this.list.push(material);
    this.openId = material.id;
    this.focus = 'heading';
  }

  save(material: Material): void {
    const { backend, saves } = this.#services;
    saves.save(saveKey(material.id), () => backend.call('materials.save', material));
  }

  async remove(material: Material): Promise<void> {
    const { backend, saves, notices } = this.#services;
    const { id } = material;
    await saves.flush();
    if ((await backend.ask('materials.delete', { id })) === undefined) return;
    saves.forget(saveKey(id));
    const index = this.list.indexOf(material);
    this.list = this.list.filter((other) => other.id !== id);
    notices.offerUndo(t.app.deleted(material.name || t.stock.unnamed), async () => {
      if ((await backend.ask('materials.restore', { id })) === undefined) return;
      this.list.splice(index, 0, material);
      this.openId = id;
      this.save(material);
    });
  }
}
