"""The training loop that all the networks share."""

import random
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

import torch
from torch import Tensor, nn

Example = TypeVar("Example")
IGNORE = -100
FINE_TUNING_RATE = 1.8e-4


def half_precision(is_training: bool) -> torch.autocast:
    """Twice as fast on a CPU with bfloat16, and many times slower on one without."""
    return torch.autocast("cpu", enabled=is_training and torch.cpu._is_avx512_bf16_supported())


def padded(rows: Sequence[Sequence], filler: object) -> Tensor:
    width = max(map(len, rows))
    return torch.tensor([[*row, *[filler] * (width - len(row))] for row in rows])


def batches(examples: list[Example], length: Callable[[Example], int], budget: int) -> list[list[Example]]:
    """Like lengths go together, so that an LSTM needs next to no padding."""
    groups: list[list[Example]] = [[]]
    for example in sorted(examples, key=lambda example: (length(example), random.random())):
        if groups[-1] and (len(groups[-1]) + 1) * length(example) > budget:
            groups.append([])
        groups[-1].append(example)
    random.shuffle(groups)
    return groups


def optimisers(model: nn.Module, rate: float) -> list[torch.optim.Optimizer]:
    sparse = [module.weight for module in model.modules() if getattr(module, "sparse", False)]
    pretrained = [weight for name, weight in model.named_parameters() if name.startswith("transformer.")]
    dense = [weight for weight in model.parameters() if all(weight is not other for other in sparse + pretrained)]
    groups = [{"params": dense}] + ([{"params": pretrained, "lr": FINE_TUNING_RATE}] if pretrained else [])
    return [
        torch.optim.AdamW(groups, rate, betas=(0.9, 0.98), weight_decay=0.02, fused=True),
        torch.optim.SparseAdam(sparse, rate),
    ]


def resume(model: nn.Module, steppers: list[torch.optim.Optimizer], epochs: int, checkpoint: Path) -> int:
    saved = torch.load(checkpoint)
    model.load_state_dict(saved["model"])
    if saved["epochs"] < epochs:
        for stepper, state in zip(steppers, saved["optimisers"], strict=True):
            stepper.load_state_dict(state)
    return saved["epochs"]


def fit(
    model: nn.Module,
    steppers: list[torch.optim.Optimizer],
    epochs: int,
    epoch_batches: Callable[[], list[list[Example]]],
    loss: Callable[[list[Example]], Tensor],
    measure: Callable[[], str],
    checkpoint: Path,
) -> None:
    """Warms up, then decays linearly. Goes on from the checkpoint where there is one."""
    rates = [group["lr"] for stepper in steppers for group in stepper.param_groups]
    done = resume(model, steppers, epochs, checkpoint) if checkpoint.exists() else 0
    groups = list(zip([group for stepper in steppers for group in stepper.param_groups], rates, strict=True))
    for epoch in range(done, epochs):
        random.seed(f"{checkpoint.stem} {epoch}")
        torch.manual_seed(random.getrandbits(32))
        model.train()
        started, total, epoch_of = time.time(), 0.0, epoch_batches()
        for step, batch in enumerate(epoch_of):
            progress = (epoch + (step + 1) / len(epoch_of)) / epochs
            for group, rate in groups:
                group["lr"] = rate * min(progress / 0.03, 1.02 - progress)
            model.zero_grad()
            value = loss(batch)
            value.backward()
            total += value.item()
            nn.utils.clip_grad_norm_([w for w in model.parameters() if w.grad is not None and not w.grad.is_sparse], 2)
            for stepper in steppers:
                stepper.step()
        model.eval()
        state = {"model": model.state_dict(), "optimisers": [each.state_dict() for each in steppers]}
        torch.save(state | {"epochs": epoch + 1}, checkpoint.with_suffix(".part"))
        checkpoint.with_suffix(".part").replace(checkpoint)
        with torch.no_grad():
            report = f"loss {total / len(epoch_of):.3f}, {measure()}, {time.time() - started:.0f} s"
        print(f"{checkpoint.stem} {epoch + 1}/{epochs}: {report}", flush=True)
    model.eval()
