!> The exact convex hull of points in the plane. Link with -lvqhull.
!>
!> P(i, 1) and P(i, 2) are the x and y of point i. Both functions return the number of vertices, h,
!> and move them to P(1:h, :), clockwise from the least x and then the least y. The other rows are
!> left unspecified. Points that are not finite are skipped.
module fvqhull
  implicit none
  private
  public :: vqhull, vqhullp

  interface
    !> Works on the caller's thread.
    function vqhull(n, P) result(h) bind(c, name="vqhull_fortran")
      use, intrinsic :: iso_c_binding, only: c_double, c_int64_t
      implicit none
      integer(c_int64_t), value :: n
      real(c_double), intent(inout) :: P(n, 2)
      integer(c_int64_t) :: h
    end function vqhull

    !> Works on the default number of threads.
    function vqhullp(n, P) result(h) bind(c, name="vqhull_fortran_parallel")
      use, intrinsic :: iso_c_binding, only: c_double, c_int64_t
      implicit none
      integer(c_int64_t), value :: n
      real(c_double), intent(inout) :: P(n, 2)
      integer(c_int64_t) :: h
    end function vqhullp
  end interface
end module fvqhull
