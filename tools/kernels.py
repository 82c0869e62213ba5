"""Jupyter kernels that start at once, each forked from a process that has already imported the libraries.

Importing those takes longer than most notebooks do. That process never imports this package and runs no
notebook, so each kernel is still a fresh process, and nothing passes from one notebook to the next.
"""

import atexit
import gc
import multiprocessing
import os
import sys
import threading
from typing import Any

from jupyter_client.connect import KernelConnectionInfo
from jupyter_client.manager import AsyncKernelManager
from jupyter_client.provisioning.local_provisioner import LocalProvisioner

LIBRARIES = """
    nbclient ipykernel.kernelapp ipykernel.debugger numpy pandas pyarrow.compute pyarrow.csv
    pyarrow.parquet matplotlib.pyplot numba scipy.optimize scipy.stats sklearn.cluster sklearn.decomposition
"""


def end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def serve(arguments: list[str], folder: str, environment: dict[str, str]) -> None:
    import matplotlib
    from ipykernel.kernelapp import IPKernelApp

    gc.freeze()  # or the collector would copy all that was inherited
    threading.Thread(target=end_with_parent, daemon=True).start()
    os.setsid()  # the manager ends a kernel by its process group
    os.chdir(folder)
    os.environ.update(environment)
    multiprocessing.set_start_method(None, force=True)
    matplotlib.rcParams["backend"] = "module://matplotlib_inline.backend_inline"
    try:
        IPKernelApp.launch_instance(arguments, parent_handle=os.getppid())
    finally:
        atexit._run_exitfuncs()  # a forked process would skip them, and leave temporary folders behind


class Forked:
    """As much of `subprocess.Popen` as a provisioner uses."""

    stdin = stdout = stderr = None

    def __init__(self, *arguments: object) -> None:
        os.environ["PYDEVD_DISABLE_FILE_VALIDATION"] = "1"  # or importing the debugger prints a warning
        context = multiprocessing.get_context("forkserver")
        context.set_forkserver_preload(LIBRARIES.split())
        self.process = context.Process(target=serve, args=arguments)
        self.process.start()
        self.kill, self.terminate = self.process.kill, self.process.terminate

    def poll(self) -> int | None:
        return self.process.exitcode

    def wait(self) -> int | None:
        self.process.join()
        return self.poll()

    def send_signal(self, number: int) -> None:
        if self.process.pid and self.poll() is None:
            os.kill(self.process.pid, number)


class ForkingProvisioner(LocalProvisioner):
    async def launch_kernel(self, cmd: list[str], **options: Any) -> KernelConnectionInfo:
        forked: Any = Forked(cmd[cmd.index("-f") :], options["cwd"], options["env"])
        self.process, self.pid, self.pgid = forked, forked.process.pid, forked.process.pid
        return self.connection_info


class ForkingManager(AsyncKernelManager):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.provisioner = ForkingProvisioner(kernel_spec=self.kernel_spec, parent=self)


CAN_FORK = sys.platform == "linux"  # elsewhere, system libraries do not survive a fork
