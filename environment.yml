# conda env create -f environment.yml, in a clone. A test keeps this in step with pyproject.toml.
name: charpoly-edu
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - anywidget>=0.9,<0.12
  - comm>=0.2,<1
  - ipykernel>=6.29,<8
  - ipython>=8
  - ipywidgets>=8.1,<9
  - jinja2>=3.1
  - jupyter_client>=8,<9
  - jupyter_server>=2.14,<3
  - jupyterlab>=4.2,<5
  - jupyterlab_server>=2.27,<3
  - matplotlib>=3.9
  - mistune>=3
  - nbformat>=5.9
  - numba>=0.61,<0.69
  - numpy>=2.0
  - openpyxl>=3.1
  - pillow>=10
  - threadpoolctl>=3.1
  - tornado>=6.2,<7
  - traitlets>=5.9,<6
  - pip
  - pip:
      - galois>=0.4.12,<0.5
      - math-core>=0.9,<0.10
      - python-flint>=0.9,<0.10
      - voila>=0.5.13,<0.6
      - -e .
