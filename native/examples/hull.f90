! Finds the hull of a grid of a million points, on one thread and then on all.
!
!   gfortran hull.f90 $(pkg-config --cflags --libs vqhull)
program hull
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use fvqhull, only: vqhull, vqhullp
  implicit none

  integer(int64), parameter :: side = 1000, n = side*side
  real(real64), allocatable :: P(:, :)
  integer(int64) :: h

  allocate (P(n, 2))
  call fill()
  h = vqhull(n, P)
  call show()

  call fill()
  h = vqhullp(n, P)
  call show()

contains

  subroutine fill()
    integer(int64) :: i
    do i = 1, n
      P(i, 1) = real(mod(i - 1, side) + 1, real64)
      P(i, 2) = real(2*((i - 1)/side + 1), real64)
    end do
  end subroutine fill

  subroutine show()
    integer(int64) :: i
    print '(i0, " vertices")', h
    print '(f0.1, 1x, f0.1)', (P(i, :), i=1, h)
  end subroutine show

end program hull
